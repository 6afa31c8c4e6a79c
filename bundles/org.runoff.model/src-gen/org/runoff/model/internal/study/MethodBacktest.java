/**
 */
package org.runoff.model.internal.study;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Method Backtest</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.MethodBacktest#getValuation <em>Valuation</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.MethodBacktest#getRows <em>Rows</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getMethodBacktest()
 * @generated
 */
public class MethodBacktest extends MethodResult
{
	/**
	 * The default value of the '{@link #getValuation() <em>Valuation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValuation()
	 * @generated
	 * @ordered
	 */
	protected static final String VALUATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getValuation() <em>Valuation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValuation()
	 * @generated
	 * @ordered
	 */
	protected String valuation = VALUATION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getRows() <em>Rows</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRows()
	 * @generated
	 * @ordered
	 */
	protected EList<BacktestRow> rows;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MethodBacktest()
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
		return StudyPackage.Literals.METHOD_BACKTEST;
	}

	/**
	 * Returns the value of the '<em><b>Valuation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The date of the valuation, or for a triangle how far back it is.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Valuation</em>' attribute.
	 * @see #setValuation(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodBacktest_Valuation()
	 * @generated
	 */
	public String getValuation()
	{
		return valuation;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.MethodBacktest#getValuation <em>Valuation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newValuation the new value of the '<em>Valuation</em>' attribute.
	 * @see #getValuation()
	 * @generated
	 */
	public void setValuation(String newValuation)
	{
		String oldValuation = valuation;
		valuation = newValuation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.METHOD_BACKTEST__VALUATION, oldValuation, valuation));
	}

	/**
	 * Returns the value of the '<em><b>Rows</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.BacktestRow}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rows</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodBacktest_Rows()
	 * @generated
	 */
	public EList<BacktestRow> getRows()
	{
		if (rows == null)
		{
			rows = new EObjectContainmentEList<BacktestRow>(BacktestRow.class, this, StudyPackage.METHOD_BACKTEST__ROWS);
		}
		return rows;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs)
	{
		switch (featureID)
		{
			case StudyPackage.METHOD_BACKTEST__ROWS:
				return ((InternalEList<?>)getRows()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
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
			case StudyPackage.METHOD_BACKTEST__VALUATION:
				return getValuation();
			case StudyPackage.METHOD_BACKTEST__ROWS:
				return getRows();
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
			case StudyPackage.METHOD_BACKTEST__VALUATION:
				setValuation((String)newValue);
				return;
			case StudyPackage.METHOD_BACKTEST__ROWS:
				getRows().clear();
				getRows().addAll((Collection<? extends BacktestRow>)newValue);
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
			case StudyPackage.METHOD_BACKTEST__VALUATION:
				setValuation(VALUATION_EDEFAULT);
				return;
			case StudyPackage.METHOD_BACKTEST__ROWS:
				getRows().clear();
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
			case StudyPackage.METHOD_BACKTEST__VALUATION:
				return VALUATION_EDEFAULT == null ? valuation != null : !VALUATION_EDEFAULT.equals(valuation);
			case StudyPackage.METHOD_BACKTEST__ROWS:
				return rows != null && !rows.isEmpty();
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
		result.append(" (valuation: ");
		result.append(valuation);
		result.append(')');
		return result.toString();
	}

} // MethodBacktest
