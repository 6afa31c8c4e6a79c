/**
 */
package org.runoff.model.internal.study;

import java.time.LocalDate;

import java.util.Collection;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Backtest Options</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The earlier moments to reserve at. With none, the study's own valuation date is used.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.BacktestOptions#getDates <em>Dates</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.BacktestOptions#getPeriodsBack <em>Periods Back</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getBacktestOptions()
 * @generated
 */
public class BacktestOptions extends MinimalEObjectImpl.Container implements EObject
{
	/**
	 * The cached value of the '{@link #getDates() <em>Dates</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDates()
	 * @generated
	 * @ordered
	 */
	protected EList<LocalDate> dates;

	/**
	 * The cached value of the '{@link #getPeriodsBack() <em>Periods Back</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPeriodsBack()
	 * @generated
	 * @ordered
	 */
	protected EList<Integer> periodsBack;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BacktestOptions()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return StudyPackage.Literals.BACKTEST_OPTIONS;
	}

	/**
	 * Returns the value of the '<em><b>Dates</b></em>' attribute list.
	 * The list contents are of type {@link java.time.LocalDate}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Dates</em>' attribute list.
	 * @see org.runoff.model.internal.study.StudyPackage#getBacktestOptions_Dates()
	 * @generated
	 */
	public EList<LocalDate> getDates()
	{
		if (dates == null)
		{
			dates = new EDataTypeEList<LocalDate>(LocalDate.class, this, StudyPackage.BACKTEST_OPTIONS__DATES);
		}
		return dates;
	}

	/**
	 * Returns the value of the '<em><b>Periods Back</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Integer}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Moments counted back from the valuation date or a triangle's latest diagonal.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Periods Back</em>' attribute list.
	 * @see org.runoff.model.internal.study.StudyPackage#getBacktestOptions_PeriodsBack()
	 * @generated
	 */
	public EList<Integer> getPeriodsBack()
	{
		if (periodsBack == null)
		{
			periodsBack = new EDataTypeEList<Integer>(Integer.class, this, StudyPackage.BACKTEST_OPTIONS__PERIODS_BACK);
		}
		return periodsBack;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case StudyPackage.BACKTEST_OPTIONS__DATES:
				return getDates();
			case StudyPackage.BACKTEST_OPTIONS__PERIODS_BACK:
				return getPeriodsBack();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.BACKTEST_OPTIONS__DATES:
				getDates().clear();
				getDates().addAll((Collection<? extends LocalDate>)newValue);
				return;
			case StudyPackage.BACKTEST_OPTIONS__PERIODS_BACK:
				getPeriodsBack().clear();
				getPeriodsBack().addAll((Collection<? extends Integer>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.BACKTEST_OPTIONS__DATES:
				getDates().clear();
				return;
			case StudyPackage.BACKTEST_OPTIONS__PERIODS_BACK:
				getPeriodsBack().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.BACKTEST_OPTIONS__DATES:
				return dates != null && !dates.isEmpty();
			case StudyPackage.BACKTEST_OPTIONS__PERIODS_BACK:
				return periodsBack != null && !periodsBack.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (dates: ");
		result.append(dates);
		result.append(", periodsBack: ");
		result.append(periodsBack);
		result.append(')');
		return result.toString();
	}

} // BacktestOptions
