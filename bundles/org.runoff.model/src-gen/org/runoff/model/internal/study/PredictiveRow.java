/**
 */
package org.runoff.model.internal.study;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.runoff.model.internal.Numbers;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Predictive Row</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An estimate with the predictive distribution of its outcome.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.PredictiveRow#getPercentiles <em>Percentiles</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.PredictiveRow#getDistribution <em>Distribution</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getPredictiveRow()
 * @generated
 */
public abstract class PredictiveRow extends EstimateRow
{
	/**
	 * The default value of the '{@link #getPercentiles() <em>Percentiles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPercentiles()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers PERCENTILES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPercentiles() <em>Percentiles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPercentiles()
	 * @generated
	 * @ordered
	 */
	protected Numbers percentiles = PERCENTILES_EDEFAULT;

	/**
	 * The cached value of the '{@link #getDistribution() <em>Distribution</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistribution()
	 * @generated
	 * @ordered
	 */
	protected Distribution distribution;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PredictiveRow()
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
		return StudyPackage.Literals.PREDICTIVE_ROW;
	}

	/**
	 * Returns the value of the '<em><b>Percentiles</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of the outcome, at 0.5, 1, 5, 10, 25, 50, 75, 90, 95, 99 and 99.5 percent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Percentiles</em>' attribute.
	 * @see #setPercentiles(Numbers)
	 * @see org.runoff.model.internal.study.StudyPackage#getPredictiveRow_Percentiles()
	 * @generated
	 */
	public Numbers getPercentiles()
	{
		return percentiles;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.PredictiveRow#getPercentiles <em>Percentiles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPercentiles the new value of the '<em>Percentiles</em>' attribute.
	 * @see #getPercentiles()
	 * @generated
	 */
	public void setPercentiles(Numbers newPercentiles)
	{
		Numbers oldPercentiles = percentiles;
		percentiles = newPercentiles;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.PREDICTIVE_ROW__PERCENTILES, oldPercentiles, percentiles));
	}

	/**
	 * Returns the value of the '<em><b>Distribution</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of the outcome. Only totals have one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Distribution</em>' containment reference.
	 * @see #setDistribution(Distribution)
	 * @see org.runoff.model.internal.study.StudyPackage#getPredictiveRow_Distribution()
	 * @generated
	 */
	public Distribution getDistribution()
	{
		return distribution;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDistribution(Distribution newDistribution, NotificationChain msgs)
	{
		Distribution oldDistribution = distribution;
		distribution = newDistribution;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.PREDICTIVE_ROW__DISTRIBUTION, oldDistribution, newDistribution);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.PredictiveRow#getDistribution <em>Distribution</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newDistribution the new value of the '<em>Distribution</em>' containment reference.
	 * @see #getDistribution()
	 * @generated
	 */
	public void setDistribution(Distribution newDistribution)
	{
		if (newDistribution != distribution)
		{
			NotificationChain msgs = null;
			if (distribution != null)
				msgs = distribution.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.PREDICTIVE_ROW__DISTRIBUTION, null, msgs);
			if (newDistribution != null)
				msgs = newDistribution.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.PREDICTIVE_ROW__DISTRIBUTION, null, msgs);
			msgs = basicSetDistribution(newDistribution, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.PREDICTIVE_ROW__DISTRIBUTION, newDistribution, newDistribution));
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
			case StudyPackage.PREDICTIVE_ROW__DISTRIBUTION:
				return basicSetDistribution(null, msgs);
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
			case StudyPackage.PREDICTIVE_ROW__PERCENTILES:
				return getPercentiles();
			case StudyPackage.PREDICTIVE_ROW__DISTRIBUTION:
				return getDistribution();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.PREDICTIVE_ROW__PERCENTILES:
				setPercentiles((Numbers)newValue);
				return;
			case StudyPackage.PREDICTIVE_ROW__DISTRIBUTION:
				setDistribution((Distribution)newValue);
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
			case StudyPackage.PREDICTIVE_ROW__PERCENTILES:
				setPercentiles(PERCENTILES_EDEFAULT);
				return;
			case StudyPackage.PREDICTIVE_ROW__DISTRIBUTION:
				setDistribution((Distribution)null);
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
			case StudyPackage.PREDICTIVE_ROW__PERCENTILES:
				return PERCENTILES_EDEFAULT == null ? percentiles != null : !PERCENTILES_EDEFAULT.equals(percentiles);
			case StudyPackage.PREDICTIVE_ROW__DISTRIBUTION:
				return distribution != null;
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
		result.append(" (percentiles: ");
		result.append(percentiles);
		result.append(')');
		return result.toString();
	}

} // PredictiveRow
